package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.explain.Explanation;
import hu.bemondo.ivr.explain.ExplanationPlot;
import hu.bemondo.ivr.explain.ExplanationTable;
import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.synthesis.Rendering;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    description = "Shows each phrase's role, source, units, costs and timing.")
final class ExplainCommand implements Callable<Integer> {
  private static final int MAX_RIVALS = 50;

  @Spec private CommandSpec command;
  @Mixin private TextArguments text;
  @Mixin private RecordArguments record;
  @Mixin private SpeechArguments speech;

  @Option(names = "--units", description = "List every half-phone under its phrase.")
  private boolean units;

  @Option(
      names = "--rivals",
      paramLabel = "N",
      description = "List every half-phone with its N best rivals, up to " + MAX_RIVALS + ".")
  private int rivals;

  @Option(names = "--json", description = "Print everything as JSON.")
  private boolean json;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw waveform and melody.")
  private @Nullable Path plot;

  @Override
  public Integer call() throws IOException {
    if (rivals < 0 || rivals > MAX_RIVALS) {
      throw new BadInputException("--rivals must be from 0 to " + MAX_RIVALS);
    }
    if (record.isGiven()) {
      text.requireNone("a record");
    }
    Message message = record.isGiven() ? record.message() : text.message();
    Announcer announcer = speech.announcer();
    SpeechOptions options = speech.options();
    Script script = announcer.read(message, options);
    announcer.load(options);
    List<Rendering> renderings = announcer.explain(script, options);
    Explanation explanation = Explanation.of(script, renderings, options.rate(), rivals);
    if (plot != null) {
      Files.writeString(plot, ExplanationPlot.svg(explanation, renderings));
    }
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.of(explanation));
    } else {
      ExplanationTable.lines(explanation, units || rivals > 0).forEach(out::println);
    }
    return 0;
  }
}
