package hu.bemondo.ivr.inbox.store;

import hu.bemondo.ivr.directory.entry.DirectoryException;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;

/** A fault told in words that are safe to log: no sender, text, PIN or password. */
public final class InboxException extends IOException {
  private static final long serialVersionUID = 1L;

  public InboxException(String reason) {
    super(reason);
  }

  /** Other exceptions may name a spool file, and with it a sender, so only their kind is told. */
  public static String reasonOf(Exception failure) {
    boolean quotesNobody =
        failure instanceof InboxException
            || failure instanceof BadInputException
            || failure instanceof DirectoryException;
    return quotesNobody ? String.valueOf(failure.getMessage()) : failure.getClass().getSimpleName();
  }
}
