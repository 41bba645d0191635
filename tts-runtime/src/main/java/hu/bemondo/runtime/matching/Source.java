package hu.bemondo.runtime.matching;

/** Where a stretch of speech came from. */
public enum Source {
  USER_RECORDING("user recording"),

  RECORDED_UNIT("stored unit (recorded)"),
  PREPARED_UNIT("stored unit (prepared)"),
  RECORDED_NUMBER("number elements (recorded)"),
  PREPARED_NUMBER("number elements (prepared)"),
  SELECTED("selected units"),
  FORMANT_RULES("formant rules");

  private final String label;

  Source(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether somebody said just this, so that it can be played as it was said. */
  public boolean isRecorded() {
    return this == USER_RECORDING || this == RECORDED_UNIT || this == RECORDED_NUMBER;
  }
}
