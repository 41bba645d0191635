package hu.bemondo.ivr.config;

import hu.bemondo.ivr.inbox.pin.PinHash;
import java.nio.file.Path;
import java.util.Map;

/** Gives tests in other packages an inbox's settings, with one mailbox whose PIN is 2468. */
public final class InboxSettings {
  public static final String PASSWORD = "nagyon-titkos";

  private InboxSettings() {}

  public static InboxConfig of(Path folder, String lines) {
    Map<String, String> environment =
        Map.of(
            "BEMONDO_INBOX_ANNA_PIN", PinHash.of("2468", 1000).encoded(),
            "BEMONDO_INBOX_ANNA_IMAP_PASSWORD", PASSWORD,
            "STATE_DIRECTORY", folder.toString());
    Settings settings =
        new Settings("test", "inbox.boxes = anna\ninbox.zone = UTC\n" + lines, folder, environment);
    InboxConfig config = InboxConfig.take(settings);
    settings.refuseTheRest();
    return config;
  }

  /** With an empty directory, if the folder has no {@code directory.csv}. */
  public static DirectoryConfig directory(Path folder) {
    return DirectoryConfig.take(new Settings("test", "", folder, Map.of()));
  }
}
