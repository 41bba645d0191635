package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;

/** Speaks the arguments, or the variable named by {@code var}. */
final class SayRoute implements Route {
  static final List<String> OPTIONS = List.of("var", "as");

  @Override
  public Outcome run(Request request, SpeechOptions voice, Call call) throws IOException {
    PromptOptions options = PromptOptions.of(request, voice, OPTIONS);
    return call.play(new Prompt(text(request, call), options.speech(), options.escapeKeys()));
  }

  static Message text(Request request, Call call) throws IOException {
    TextKind kind = request.option("as").map(TextKind::named).orElse(TextKind.TEXT);
    String argumentText = Request.rejoin(request.arguments());
    if (request.option("var").isPresent() && !argumentText.isBlank()) {
      throw new BadInputException("give the text as an argument or by var, not both");
    }
    String text = request.variableNamedBy("var", call).orElse(argumentText);
    if (text.isBlank()) {
      throw new BadInputException("the text is empty, or its variable is not set");
    }
    return new Message.Text(text, kind);
  }
}
