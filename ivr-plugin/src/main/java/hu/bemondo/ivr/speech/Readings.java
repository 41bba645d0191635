package hu.bemondo.ivr.speech;

import hu.bemondo.message.mail.LanguageGuesser;
import hu.bemondo.message.mail.Narrator;
import hu.bemondo.message.mail.Passage;
import hu.bemondo.message.mail.content.Mail;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Gives each message the voice of its own language, or the listener's voice if that language is
 * unclear or has none here. Safe for many threads.
 */
public final class Readings {
  private final SpeechSource source;
  private final List<SpeechOptions> listed;
  private final Clock clock;
  private final LanguageGuesser guesser = new LanguageGuesser();
  private final Map<String, Narrator> narrators = new ConcurrentHashMap<>();

  /** A language's first listed voice is taken before its default one. */
  public Readings(SpeechSource source, List<SpeechOptions> listed, Clock clock) {
    this.listed = List.copyOf(listed);
    this.source = source;
    this.clock = clock;
  }

  public Reading ofMail(Mail mail, SpeechOptions listener) {
    return reading(guesser.of(mail), listener, narrator -> narrator.mail(mail));
  }

  public Reading ofSms(
      String sender, Instant sent, String text, boolean complete, SpeechOptions listener) {
    return reading(guesser.of(text), listener, n -> n.sms(sender, sent, text, complete));
  }

  private Optional<SpeechOptions> voiceOf(String language, SpeechOptions listener) {
    return listed.stream()
        .filter(voice -> voice.language().equals(language))
        .map(voice -> listener.withVoice(language, voice.voice()))
        .findFirst()
        .or(
            () ->
                source.speaks(language)
                    ? Optional.of(listener.withVoice(language, null))
                    : Optional.empty());
  }

  private Reading reading(
      Optional<String> language,
      SpeechOptions listener,
      Function<Narrator, List<Passage>> telling) {
    SpeechOptions options =
        language
            .filter(code -> !code.equals(listener.language()))
            .flatMap(code -> voiceOf(code, listener))
            .orElse(listener);
    Narrator narrator =
        narrators.computeIfAbsent(options.language(), code -> new Narrator(code, clock));
    return new Reading(source, options, telling.apply(narrator), narrator.unspeakable());
  }
}
