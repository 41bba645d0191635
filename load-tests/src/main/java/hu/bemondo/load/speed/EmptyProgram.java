package hu.bemondo.load.speed;

/** Running it costs a JVM's start and nothing else. */
final class EmptyProgram {
  private EmptyProgram() {}

  public static void main(String[] arguments) {}
}
