package hu.bemondo.ivr.cli;

import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Function;

/** Does a job for each line of a file. A bad line is reported by its number, and the rest go on. */
final class Batch {
  /** What is done with each line or record. */
  interface Job<T> {
    void run(int number, T item) throws IOException;

    /** Keeps the output in step with the input. */
    default void skip(int number) throws IOException {}
  }

  private Batch() {}

  /** A job that prints a line for each item, and an empty one for a bad item. */
  static <T> Job<T> printing(PrintWriter out, Function<T, String> line) {
    return new Job<>() {
      @Override
      public void run(int number, T item) {
        out.println(line.apply(item));
      }

      @Override
      public void skip(int number) {
        out.println();
      }
    };
  }

  /** Returns the exit status. */
  static <T> int run(String file, Function<String, T> itemOf, Job<T> job, PrintWriter errors)
      throws IOException {
    int status = 0;
    int number = 0;
    try (TextInput input = TextInput.open(file)) {
      for (Optional<String> line = input.nextLine(); line.isPresent(); line = input.nextLine()) {
        number++;
        try {
          job.run(number, itemOf.apply(input.checked(line.get())));
        } catch (BadInputException e) {
          errors.println("bemondo: line " + number + ": " + e.getMessage());
          job.skip(number);
          status = Main.FAILED;
        }
      }
    }
    return status;
  }
}
