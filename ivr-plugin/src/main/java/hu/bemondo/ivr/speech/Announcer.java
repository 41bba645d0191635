package hu.bemondo.ivr.speech;

import static java.util.stream.Collectors.joining;

import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.synthesis.Rendering;
import hu.bemondo.runtime.synthesis.SpeechCache;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The whole way from a message to its words, phones or audio. Safe for many threads. */
public final class Announcer implements SpeechSource {
  private static final Message SELF_TEST = new Message.Text("1234567890", TextKind.DIGITS);
  private static final int AUDIBLE_PEAK = 500;

  private final Languages languages;
  private final Voices voices;

  private Announcer(Folders folders, long cacheBytes) {
    this.languages = new Languages(folders);
    this.voices = new Voices(folders, languages, new SpeechCache(cacheBytes));
  }

  /** Nothing is loaded until it is needed. With 0 bytes there is no cache. */
  public static Announcer open(Folders folders, long cacheBytes) {
    return new Announcer(folders, cacheBytes);
  }

  /**
   * Loads a voice, installing it first if it is a language's default and missing. If that fails and
   * the options name no voice, the language's built-in one stands in, with a warning.
   */
  public void load(SpeechOptions options) {
    voices.installIfMissing(options);
    languages.preload(options.language());
    voices.speaker(options);
  }

  /** {@link #load Loads} a voice and proves that it and the user's recordings can be spoken. */
  public void prepare(SpeechOptions options) {
    load(options);
    voices.speaker(options).recordings().check();
    for (Iterator<short[]> pieces = speak(SELF_TEST, options); pieces.hasNext(); ) {
      for (short sample : pieces.next()) {
        if (sample > AUDIBLE_PEAK) {
          return;
        }
      }
    }
    throw new VoiceException("the voice " + voices.nameOf(options) + " gives only silence");
  }

  /**
   * The language of a named voice. A language's default need not be installed yet. Empty for one
   * that is missing or damaged, which {@link #load} explains.
   */
  @Override
  public Optional<String> languageOf(String voice) {
    try {
      return Optional.of(voices.languageOf(voice));
    } catch (BadInputException | VoiceException unusable) {
      return Optional.empty();
    }
  }

  /** The script that {@link #speak} speaks, emotion included. */
  public Script read(Message message, SpeechOptions options) {
    return read(message, options.language()).felt(options.emotion());
  }

  public Script read(Message message, String language) {
    ScriptReader reader = languages.reader(language);
    if (message instanceof Message.Text text) {
      return reader.read(text.text(), text.kind());
    }
    if (message instanceof Message.Sentence sentence) {
      return sentence.passage().readBy(reader);
    }
    Message.Listing listing = (Message.Listing) message;
    return reader.readRecord(listing.name(), listing.address(), listing.phone());
  }

  /** IPA, with a space between phones. */
  public String phones(Message message, String language) {
    Pronouncer pronouncer = languages.language(language).pronouncer();
    return read(message, language).phrases().stream()
        .flatMap(phrase -> pronouncer.pronounce(phrase).stream())
        .map(Sound::ipa)
        .collect(joining(" "));
  }

  @Override
  public Iterator<short[]> speak(Message message, SpeechOptions options) {
    Script script = read(message, options);
    return voices.speaker(options).synthesizer().speak(script, options.rate());
  }

  @Override
  public Iterator<String> sentences(String text, String language) {
    return languages.reader(language).sentences(text);
  }

  @Override
  public boolean speaks(String language) {
    return Languages.isKnown(language) && voices.hasDefault(language);
  }

  /** How each phrase of a script is made. The script carries the emotion. */
  public List<Rendering> explain(Script script, SpeechOptions options) {
    return voices.speaker(options).synthesizer().explain(script, options.rate());
  }
}
