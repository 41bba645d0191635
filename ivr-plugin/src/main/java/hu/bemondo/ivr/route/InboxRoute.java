package hu.bemondo.ivr.route;

import hu.bemondo.ivr.inbox.Inbox;
import hu.bemondo.ivr.inbox.Visit;
import hu.bemondo.ivr.inbox.pin.PinGate;
import hu.bemondo.ivr.inbox.pin.PinHash;
import hu.bemondo.ivr.inbox.store.InboxException;
import hu.bemondo.ivr.route.InboxWording.Line;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;

/** Reads out a mailbox to a caller who knows its PIN. No outcome carries their keys. */
record InboxRoute(Inbox inbox) implements Route {
  /** Tells the dialplan how far the caller got: OPENED, DENIED, LOCKED, or empty. */
  private static final String ACCESS_VARIABLE = "BEMONDO_INBOX";

  private static final List<String> OPTIONS = List.of("box", "box_var", "timeout", "digit_timeout");
  private static final int TRIES_PER_CALL = 3;

  private interface Check<T> {
    T run() throws IOException;
  }

  private enum Access {
    OPENED,
    DENIED,
    LOCKED
  }

  @Override
  public List<String> variables() {
    return List.of(ACCESS_VARIABLE);
  }

  @Override
  public Outcome run(Request request, SpeechOptions voice, Call call) throws IOException {
    SpeechOptions speech = PromptOptions.of(request, voice, OPTIONS).speech();
    if (!Request.rejoin(request.arguments()).isBlank() || request.option("escape").isPresent()) {
      throw new BadInputException("inbox takes no arguments and no escape keys");
    }
    String box =
        inbox.resolve(
            request.variableNamedBy("box_var", call).or(() -> request.option("box")).orElse(""));
    // One key over the longest PIN, so that its terminator is not left for the menu.
    KeyEntry entry = KeyEntry.of(request, PinHash.MAX_DIGITS + 1, "#");
    Dialogue dialogue = new Dialogue(call, speech);
    InboxWording lines = InboxWording.in(speech.language());

    Access access = admit(inbox.gate(box), entry, dialogue, lines);
    call.setVariable(ACCESS_VARIABLE, access.name());
    if (access != Access.OPENED) {
      boolean locked = access == Access.LOCKED;
      dialogue.say(lines.of(locked ? Line.LOCKED : Line.GOODBYE), "");
      String reason = locked ? " is locked after wrong PINs" : " was not given its PIN";
      return new Outcome(Status.BAD_INPUT, "", "mailbox " + box + reason);
    }
    try (Visit visit = inbox.visit(box)) {
      if (visit.size() > 0) {
        new MessagePlayer(dialogue, lines, visit, entry.firstKeyMillis()).play();
        return Outcome.PLAYED;
      }
      if (visit.missesSources()) {
        dialogue.say(lines.of(Line.UNREACHABLE), "");
        return Outcome.error("mailbox " + box + " cannot be reached");
      }
      dialogue.say(lines.of(Line.NO_NEW), "");
      return new Outcome(Status.NOT_FOUND, "", "mailbox " + box + " is empty");
    }
  }

  private static Access admit(PinGate gate, KeyEntry entry, Dialogue dialogue, InboxWording lines)
      throws IOException {
    if (guarded(gate::isLocked)) {
      return Access.LOCKED;
    }
    String question = lines.of(Line.ENTER_PIN);
    for (int tries = 1; tries <= TRIES_PER_CALL; tries++) {
      String pin = entry.ask(dialogue, new Message.Text(question, TextKind.TEXT), "0123456789#");
      // Silence is no guess, and must not lock the owner out.
      if (!pin.isEmpty()) {
        PinGate.Verdict verdict = guarded(() -> gate.check(pin));
        if (verdict != PinGate.Verdict.WRONG) {
          return verdict == PinGate.Verdict.RIGHT ? Access.OPENED : Access.LOCKED;
        }
        question = lines.of(Line.WRONG_PIN) + " " + lines.of(Line.ENTER_PIN);
      }
    }
    return Access.DENIED;
  }

  /** To the router an IOException means that Asterisk is lost, which a full disk does not. */
  private static <T> T guarded(Check<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw new CallEnded(
          Outcome.error("the PIN cannot be checked: " + InboxException.reasonOf(e)));
    }
  }
}
