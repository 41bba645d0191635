package hu.bemondo.message.en;

import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.message.text.KindReader;
import hu.bemondo.message.text.MessageReader;
import hu.bemondo.message.text.Syntax;
import hu.bemondo.message.text.TextCleaner;
import hu.bemondo.message.text.WebReader;
import hu.bemondo.nameaddress.en.RecordReader;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.en.Acronyms;
import hu.bemondo.number.en.EnglishFormulas;
import hu.bemondo.number.en.NumberReaders;
import hu.bemondo.number.en.Numerals;
import hu.bemondo.number.en.Words;
import hu.bemondo.runtime.script.Phrase;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Puts the English readers together. */
final class EnglishReader {
  /** Apostrophes as they arrive from Windows-1252 read as Latin-1, and from other keyboards. */
  private static final Map<Character, Character> STAND_INS =
      Map.of('\u0091', '\'', '\u0092', '\'', '`', '\'', 'ʼ', '\'');

  private EnglishReader() {}

  static ScriptReader from(WordLists lists) {
    Acronyms acronyms = new Acronyms(lists);
    Signs signs = NumberReaders.signs(lists);
    NumberReaders numbers = new NumberReaders(lists, signs);
    AbbreviationReader abbreviations = new AbbreviationReader(lists);
    WebReader web =
        new WebReader(
            lists,
            EnglishReader.class,
            piece -> webPiece(piece, acronyms, signs),
            "(?:'(?<suffix>s)\\b)?",
            Words::attach);
    TextCleaner cleaner =
        new TextCleaner(lists, EnglishReader.class, signs, "foreign word", STAND_INS);
    Syntax syntax = new EnglishSyntax(lists, abbreviations);
    RecordReader records = new RecordReader(lists, acronyms, signs);
    TokenReader tokens =
        TokenReader.firstOf(
            web,
            records.inText(),
            numbers.inText(),
            abbreviations,
            new WordReader(acronyms),
            new SignReader(signs));
    KindReader kinds =
        new KindReader(
            syntax, tokens, numbers, records::name, records::address, new EnglishFormulas(lists));
    Supplier<SmsRewriter> sms = lists.whenNeeded(() -> new SmsRewriter(lists, web, cleaner));
    return new MessageReader(
        cleaner,
        kinds,
        new EnglishSsml(),
        Map.of(TextKind.SMS, raw -> sms.get().rewrite(raw)),
        () ->
            Stream.concat(
                NumberReaders.commonPhrases().stream(), records.commonPhrases().stream()));
  }

  private static List<Phrase> webPiece(String piece, Acronyms acronyms, Signs signs) {
    char first = piece.charAt(0);
    Speech speech = new Speech();
    return (Character.isDigit(first)
            ? speech.number(Numerals.digits(piece))
            : speech.words(
                Character.isLetter(first) ? acronyms.say(piece, true) : signs.name(first)))
        .phrases();
  }
}
