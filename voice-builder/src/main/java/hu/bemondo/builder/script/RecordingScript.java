package hu.bemondo.builder.script;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import hu.bemondo.builder.chart.Markup;
import hu.bemondo.runtime.data.DataFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The prompts to record, and the files that hand them to a speaker and to {@code voice build}. */
public final class RecordingScript {
  private record Line(String id, Section section, Prompt prompt) {}

  private final String language;
  private final List<Line> lines = new ArrayList<>();
  private final UnitCoverage units;
  private final SoundCoverage sounds;
  private final List<String> remarks;

  RecordingScript(
      String language,
      Map<Section, List<Prompt>> sections,
      UnitCoverage units,
      SoundCoverage sounds,
      List<String> remarks) {
    this.remarks = remarks;
    this.language = language;
    this.units = units;
    this.sounds = sounds;
    sections.forEach(
        (section, prompts) -> {
          for (Prompt prompt : prompts) {
            String id = String.format(Locale.ROOT, "p%04d", lines.size() + 1);
            lines.add(new Line(id, section, prompt));
          }
        });
  }

  /**
   * Refuses a folder that holds anything. Recordings may lie elsewhere, and new prompts under the
   * same ids would part them from their texts.
   */
  public static void requireUnused(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is a file, not a folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.findAny().isPresent()) {
        throw new IOException(
            folder + " is not empty, and a script is never overwritten; name a new folder");
      }
    }
  }

  /** The prompts are written last, so a folder that has them is complete. */
  public void writeTo(Path folder) throws IOException {
    requireUnused(folder);
    if (!Files.exists(folder)) {
      Files.createDirectories(folder);
    }
    // Of two runs at once, only one can make this.
    Files.createDirectory(folder.resolve("wavs"));
    UnitsFile.write(folder.resolve(UnitsFile.NAME), slots());
    Files.writeString(folder.resolve("report.html"), report());
    Files.writeString(folder.resolve("prompts.html"), sheet());
    Files.writeString(
        folder.resolve("metadata.csv"),
        lines.stream().map(one -> one.id() + "|" + one.prompt().text() + "\n").collect(joining()));
  }

  /** A few sentences on its size and coverage. */
  public List<String> summary() {
    List<String> summary = new ArrayList<>();
    summary.add(
        "%s prompts, about %s minutes of speech."
            .formatted(Html.number(lines.size(), 0), minutes(lines)));
    summary.addAll(remarks);
    summary.add(sounds.summary());
    summary.addAll(units.summary());
    return summary;
  }

  private List<Slot> slots() {
    return lines.stream()
        .flatMap(
            line ->
                line.prompt().slots().stream()
                    .map(slot -> new Slot(line.id(), slot.firstWord(), slot.phrase())))
        .toList();
  }

  private String report() {
    Html page = new Html("Coverage of the recording script");
    page.element("p", String.join(" ", summary()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Section", "Prompts", "Stored units", "Minutes"));
    bySection()
        .forEach(
            (section, own) ->
                rows.add(
                    List.of(
                        section.title,
                        Html.number(own.size(), 0),
                        Html.number(own.stream().mapToInt(l -> l.prompt().slots().size()).sum(), 0),
                        minutes(own))));
    page.table(rows);
    units.addTo(page);
    sounds.addTo(page);
    return page.toString();
  }

  private String sheet() {
    Html page = new Html("Prompts to record");
    page.markup("<ul>\n");
    for (DataFile.Row advice : DataFile.resource(RecordingScript.class, "advice.tsv")) {
      page.element("li", advice.field(0));
    }
    page.markup("</ul>\n");
    page.markup(
        bySection().keySet().stream()
            .map(section -> "<a href='#" + section.name() + "'>" + section.title + "</a>")
            .collect(joining(" · ", "<nav>", "</nav>\n")));
    bySection()
        .forEach(
            (section, own) -> {
              page.markup("<h2 id='" + section.name() + "'>" + section.title + "</h2>\n");
              own.forEach(line -> page.markup(paragraph(line)));
            });
    return page.toString();
  }

  private String paragraph(Line line) {
    String text = line.prompt().text();
    StringBuilder out = new StringBuilder("<p class='prompt'><code>" + line.id() + "</code>");
    out.append("<span lang='").append(Markup.escape(language)).append("'>");
    int end = 0;
    for (Prompt.Placed slot : line.prompt().slots()) {
      out.append(Markup.escape(text.substring(end, slot.start())));
      out.append("<b>" + Markup.escape(text.substring(slot.start(), slot.end())) + "</b>");
      end = slot.end();
    }
    return out.append(Markup.escape(text.substring(end))).append("</span></p>\n").toString();
  }

  private Map<Section, List<Line>> bySection() {
    return lines.stream().collect(groupingBy(Line::section, TreeMap::new, Collectors.toList()));
  }

  private static String minutes(List<Line> some) {
    return Html.number(Prompt.seconds(some.stream().map(Line::prompt).toList()) / 60, 1);
  }
}
