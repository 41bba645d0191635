package hu.bemondo.message.hu;

import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.message.hu.accents.AccentRestorer;
import hu.bemondo.message.text.KindReader;
import hu.bemondo.message.text.MarkupReader;
import hu.bemondo.message.text.MessageReader;
import hu.bemondo.message.text.Syntax;
import hu.bemondo.message.text.TextCleaner;
import hu.bemondo.message.text.WebReader;
import hu.bemondo.nameaddress.hu.RecordReader;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.Signs;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.hu.Acronyms;
import hu.bemondo.number.hu.DigitStrings;
import hu.bemondo.number.hu.HungarianFormulas;
import hu.bemondo.number.hu.NumberReaders;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.script.Word;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Puts the Hungarian readers together. */
public final class HungarianReader implements ScriptReader {
  /** Latin-1 has no ő or ű, and text that passed through it carries these instead. */
  private static final Map<Character, Character> STAND_INS =
      Map.of('õ', 'ő', 'ô', 'ő', 'û', 'ű', 'ũ', 'ű', 'Õ', 'Ő', 'Ô', 'Ő', 'Û', 'Ű', 'Ũ', 'Ű');

  private final MessageReader messages;

  public HungarianReader() {
    this(WordLists.builtIn(), AccentRestorer.standard());
  }

  /**
   * Extends each word list with the file of its name in a folder, where there is one. The user's
   * accent model is looked for in the folder above.
   */
  public HungarianReader(Path wordListFolder) {
    this(
        WordLists.extendedFrom(wordListFolder),
        AccentRestorer.in(wordListFolder.toAbsolutePath().resolve("..").normalize()));
  }

  private HungarianReader(WordLists lists, AccentRestorer accents) {
    Acronyms acronyms = new Acronyms(lists);
    Signs signs = NumberReaders.signs(lists);
    NumberReaders numbers = new NumberReaders(lists, signs);
    WebReader web =
        new WebReader(
            lists,
            HungarianReader.class,
            piece -> webPiece(piece, acronyms, signs),
            Suffixes.PATTERN,
            Suffixes::attach);
    TextCleaner cleaner =
        new TextCleaner(lists, HungarianReader.class, signs, "idegen szó", STAND_INS);
    Abbreviations abbreviations = new Abbreviations(lists);
    Syntax syntax =
        new HungarianSyntax(abbreviations, lists.whenNeeded(() -> new Questions(lists)));
    RecordReader records = new RecordReader(lists, acronyms, signs, accents::restoreName);
    TokenReader tokens =
        TokenReader.firstOf(
            web,
            records.inText(),
            numbers.inText(),
            new AbbreviationReader(abbreviations),
            new WordReader(acronyms),
            new MarkupReader(),
            new SignReader(signs));

    KindReader kinds =
        new KindReader(
            syntax,
            TokenReader.firstOf(new ArticleReader(tokens), tokens),
            numbers,
            records::name,
            records::address,
            new HungarianFormulas());
    GuardedAccents guarded = new GuardedAccents(accents, acronyms);
    UnaccentedSentences unaccented = new UnaccentedSentences(syntax, guarded);
    Supplier<SmsRewriter> sms =
        lists.whenNeeded(() -> new SmsRewriter(lists, acronyms, web, cleaner, guarded));
    messages =
        new MessageReader(
            cleaner,
            kinds,
            new HungarianSsml(),
            Map.of(
                TextKind.TEXT,
                raw -> unaccented.restore(cleaner.clean(raw)),
                TextKind.SMS,
                raw -> sms.get().rewrite(raw)),
            () ->
                Stream.concat(
                    NumberReaders.commonPhrases().stream(), records.commonPhrases().stream()));
  }

  @Override
  public Script read(String text, TextKind kind) {
    return messages.read(text, kind);
  }

  @Override
  public Iterator<String> sentences(String text) {
    return messages.sentences(text);
  }

  @Override
  public Script readRecord(String name, String address, String phone) {
    return messages.readRecord(name, address, phone);
  }

  @Override
  public List<Phrase> commonPhrases() {
    return messages.commonPhrases();
  }

  private static List<Phrase> webPiece(String piece, Acronyms acronyms, Signs signs) {
    char first = piece.charAt(0);
    if (Character.isDigit(first)) {
      return DigitStrings.numberOrCode(piece);
    }
    List<Word> words = Character.isLetter(first) ? acronyms.say(piece) : signs.name(first);
    return Phrases.of(words, Role.TEXT, Melody.CONTINUING, 0);
  }
}
