package hu.bemondo.ivr.route;

import hu.bemondo.ivr.config.InboxConfig;
import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.inbox.Inbox;
import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;

/** Routers for the tests that need no mailbox. */
final class Routers {
  private Routers() {}

  static Router of(SpeechOptions voice, Directory directory) throws IOException {
    List<SpeechOptions> voices = List.of(voice);
    InboxConfig none = new InboxConfig(List.of(), Path.of(""), 1, Duration.ZERO, ZoneOffset.UTC);
    SpeechSource mute = (message, options) -> Collections.emptyIterator();
    Inbox inbox = Inbox.open(none, mute, voices, directory, Clock.systemUTC());
    return new Router(new ListedVoices(voices), directory, inbox);
  }
}
