package hu.bemondo.ivr.config;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The mailboxes of the inbox route.
 *
 * @param state the folder for lock-outs and for which SMS have been heard
 * @param attempts the wrong PINs in a row that lock a mailbox
 * @param zone in which dates are told, and in which spool files give theirs
 */
public record InboxConfig(List<Box> boxes, Path state, int attempts, Duration lock, ZoneId zone) {
  /** A mailbox, with at least one source of messages. */
  public record Box(
      String name,
      Secret pinHash,
      Optional<Path> spool,
      Optional<Path> maildir,
      Optional<Imap> imap) {}

  /** The authorities are a PEM file of the only ones to trust, or empty for the system's. */
  public record Imap(
      String host,
      int port,
      String user,
      Secret password,
      String folder,
      Optional<Path> authorities) {}

  static InboxConfig take(Settings settings) {
    List<String> names =
        settings
            .take("inbox.boxes", "different names of small letters and digits", InboxConfig::names)
            .orElse(List.of());
    return new InboxConfig(
        names.stream().map(name -> box(settings, name)).toList(),
        settings.takePath("inbox.state").orElseGet(() -> usualState(settings)),
        settings.takeInt("inbox.attempts", 1, 20, 5),
        Duration.ofMinutes(settings.takeInt("inbox.lock.minutes", 1, 1440, 15)),
        settings
            .take("inbox.zone", "a time zone such as Europe/Budapest", InboxConfig::zone)
            .orElseGet(ZoneId::systemDefault));
  }

  private static Box box(Settings settings, String name) {
    String prefix = "inbox." + name;
    Box box =
        new Box(
            name,
            secret(settings, prefix + ".pin"),
            settings.takePath(prefix + ".spool"),
            settings.takePath(prefix + ".maildir"),
            imap(settings, prefix + ".imap"));
    if (box.spool().isEmpty() && box.maildir().isEmpty() && box.imap().isEmpty()) {
      throw settings.mistake("set %1$s.spool, %1$s.maildir or %1$s.imap.host".formatted(prefix));
    }
    return box;
  }

  private static Optional<Imap> imap(Settings settings, String prefix) {
    return settings
        .takeText(prefix + ".host", "a host name")
        .map(
            host ->
                new Imap(
                    host,
                    settings.takeInt(prefix + ".port", 1, 65_535, 993),
                    settings
                        .takeText(prefix + ".user", "a name")
                        .orElseThrow(() -> settings.mistake(prefix + ".user is missing")),
                    secret(settings, prefix + ".password"),
                    settings.takeText(prefix + ".folder", "a name").orElse("INBOX"),
                    settings.takePath(prefix + ".ca")));
  }

  private static Secret secret(Settings settings, String name) {
    String variable = "BEMONDO_" + name.toUpperCase(Locale.ROOT).replace('.', '_');
    return settings
        .takeSecret(name, variable)
        .orElseThrow(() -> settings.mistake("set " + name + ".file or " + variable));
  }

  /** Not the cache folder: emptying that must not lift a lock-out. */
  private static Path usualState(Settings settings) {
    String systemd = settings.variable("STATE_DIRECTORY");
    if (!systemd.isEmpty()) {
      return Path.of(systemd.split(":", 2)[0], "inbox");
    }
    String xdg = settings.variable("XDG_STATE_HOME");
    String home = settings.variable("HOME");
    home = home.isEmpty() ? System.getProperty("user.home") : home;
    return (xdg.isEmpty() ? Path.of(home, ".local/state") : Path.of(xdg)).resolve("bemondo/inbox");
  }

  private static List<String> names(String value) {
    List<String> names = Settings.commaList(value);
    Settings.require(names.stream().allMatch(name -> name.matches("[a-z0-9]{1,32}")));
    Settings.require(Set.copyOf(names).size() == names.size());
    return names;
  }

  private static ZoneId zone(String value) {
    Settings.require(ZoneId.getAvailableZoneIds().contains(value));
    return ZoneId.of(value);
  }
}
