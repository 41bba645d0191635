package hu.bemondo.message.hu;

import hu.bemondo.message.TextKind;
import hu.bemondo.message.text.SayAs;
import hu.bemondo.message.text.SsmlWording;
import hu.bemondo.number.hu.Months;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SSML in Hungarian, where a suffix stands outside its element, after a hyphen. */
final class HungarianSsml implements SsmlWording {

  private static final Pattern TWELVE_HOUR =
      Pattern.compile("(?i)(1[0-2]|0?\\d)((?::\\d\\d){0,2}) ?([ap])\\.? ?m");
  private static final Set<TextKind> RESHAPING_SUFFIXES =
      Set.of(TextKind.DATE, TextKind.TIME, TextKind.NUMBER, TextKind.TEXT);

  @Override
  public String date(String year, String month, String day) {
    String name =
        month.matches("0?[1-9]|1[0-2]") ? Months.NAMES.get(Integer.parseInt(month) - 1) : month;
    return Stream.of(year, name, day.isEmpty() ? "" : day + "-e")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  @Override
  public String time(String written) {
    Matcher clock = TWELVE_HOUR.matcher(written);
    if (!clock.matches()) {
      return written;
    }
    int hour =
        Integer.parseInt(clock.group(1)) % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
    return hour + clock.group(2);
  }

  @Override
  public String timeUnit(char unit) {
    return unit == 'h' ? "óra" : unit == 'm' ? "perc" : "másodperc";
  }

  @Override
  public String bleep() {
    return "sípszó";
  }

  @Override
  public String unwritten() {
    return "hangsor";
  }

  @Override
  public String suffixOpening(String text) {
    return text.startsWith("-") ? text.substring(0, Suffixes.after(text, 0).end()) : "";
  }

  @Override
  public Optional<String> suffixed(SayAs content, String opening) {
    return RESHAPING_SUFFIXES.contains(content.kind())
        ? Optional.of(content.text().replaceFirst("(?<=\\d)-e$", "") + opening)
        : Optional.empty();
  }

  @Override
  public List<Word> attach(List<Word> words, String suffix) {
    return Suffixes.attach(words, suffix);
  }
}
