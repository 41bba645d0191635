package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a name, an address and perhaps a phone number, from arguments or variables. */
final class RecordRoute implements Route {
  private static final List<String> OPTIONS = List.of("name_var", "address_var", "phone_var");
  private static final Pattern PHONE_CHARACTERS = Pattern.compile("[0-9+()/ -]*");

  /** More than a postcode or a range of house numbers usually has. */
  private static final int MIN_PHONE_DIGITS = 6;

  @Override
  public Outcome run(Request request, SpeechOptions voice, Call call) throws IOException {
    PromptOptions options = PromptOptions.of(request, voice, OPTIONS);
    Message.Listing given = fromArguments(request.arguments());
    Map<String, String> named = request.variablesNamedBy(OPTIONS, call);
    Message.Listing listing =
        new Message.Listing(
            named.getOrDefault("name_var", given.name()).strip(),
            named.getOrDefault("address_var", given.address()).strip(),
            named.getOrDefault("phone_var", given.phone()).strip());
    if (listing.name().isEmpty() && listing.address().isEmpty() && listing.phone().isEmpty()) {
      throw new BadInputException("the record is empty, or its variables are not set");
    }
    return call.play(new Prompt(listing, options.speech(), options.escapeKeys()));
  }

  /** An unquoted address arrives in pieces, so it is all that lies between name and phone. */
  private static Message.Listing fromArguments(List<String> arguments) {
    if (arguments.isEmpty()) {
      return new Message.Listing("", "", "");
    }
    int count = arguments.size();
    String last = arguments.get(count - 1);
    boolean endsWithPhone = count > 2 && (last.isBlank() || isPhone(last));
    String address = Request.rejoin(arguments.subList(1, endsWithPhone ? count - 1 : count));
    return new Message.Listing(arguments.get(0), address, endsWithPhone ? last : "");
  }

  private static boolean isPhone(String text) {
    return PHONE_CHARACTERS.matcher(text).matches()
        && text.chars().filter(Character::isDigit).count() >= MIN_PHONE_DIGITS;
  }
}
