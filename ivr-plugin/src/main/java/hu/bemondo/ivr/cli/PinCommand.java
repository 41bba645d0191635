package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.inbox.pin.PinHash;
import java.io.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Takes no argument, which would show in the process list and the shell's history. */
@Command(name = "pin", description = "Hashes a mailbox's PIN, read from standard input.")
final class PinCommand implements Callable<Integer> {
  private static final int MAX_INPUT_BYTES = 64;

  @Spec private CommandSpec command;

  @Override
  public Integer call() throws IOException {
    command.commandLine().getOut().println(PinHash.of(read().strip()).encoded());
    return 0;
  }

  @SuppressWarnings("SystemConsoleNull") // Where a pipe has a console too, that reads the pipe.
  private static String read() throws IOException {
    Console terminal = System.console();
    char[] typed = terminal == null ? null : terminal.readPassword("PIN: ");
    if (typed != null) {
      return new String(typed);
    }
    StringBuilder line = new StringBuilder();
    int next = System.in.read();
    while (next >= 0 && next != '\n' && line.length() < MAX_INPUT_BYTES) {
      line.append((char) next);
      next = System.in.read();
    }
    return line.toString();
  }
}
