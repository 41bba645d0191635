package hu.bemondo.load.report;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hu.bemondo.load.harness.Ramp;
import hu.bemondo.load.harness.Result;
import hu.bemondo.load.harness.Soak;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the load command found, in each of its three forms. */
public final class Report {
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final List<String> lines = new ArrayList<>();
  private final Page page;
  private final boolean passed;
  private final String verdict;

  private Report(Conditions conditions, boolean passed, String verdict) {
    this.passed = passed;
    this.verdict = verdict;
    page = new Page(verdict, conditions.describe());
    lines.add(conditions.describe());
    json.put("passed", passed);
    addFields(conditions);
  }

  public static Report of(Conditions conditions, Result result) {
    Report report = new Report(conditions, result.meetsLimits(), Summary.verdict(result));
    report.add(result);
    return report;
  }

  public static Report of(Conditions conditions, Ramp ramp) {
    String verdict = "Capacity: " + (ramp.ceilingFound() ? "" : "at least ") + ramp.capacity();
    Report report = new Report(conditions, ramp.capacity() > 0, verdict + " channels");
    report.addFields(ramp);
    ramp.steps().forEach(step -> report.lines.add(Summary.line(step)));
    report.page.addRamp(ramp.steps());
    return report;
  }

  public static Report of(Conditions conditions, Soak soak) {
    String leaks =
        soak.leaks().isEmpty()
            ? "Nothing grew or leaked"
            : "Leaks: " + String.join("; ", soak.leaks());
    boolean passed = soak.leaks().isEmpty() && soak.result().meetsLimits();
    Report report = new Report(conditions, passed, Summary.verdict(soak.result()) + ". " + leaks);
    report.add(soak.result());
    report.json.putPOJO("checkpoints", soak.checkpoints()).putPOJO("leaks", soak.leaks());
    soak.checkpoints()
        .forEach(left -> report.addLine("At " + left.seconds() + " s", left.describe()));
    report.page.addSoak(soak.checkpoints());
    return report;
  }

  /** The limits were met: by the run, by some step of the ramp, or by the soak with no leak. */
  public boolean passed() {
    return passed;
  }

  public String text() {
    return String.join("\n", lines) + "\n" + verdict;
  }

  public String json() throws IOException {
    return Json.text(json);
  }

  public String html() throws IOException {
    return page.html();
  }

  private void add(Result result) {
    addFields(result);
    Summary.rows(result).forEach(this::addLine);
    page.addFigures(Summary.rows(result));
  }

  private void addLine(String label, String value) {
    lines.add("%-16s%s".formatted(label, value));
  }

  private void addFields(Record fields) {
    json.setAll(Json.fieldsOf(fields));
  }
}
