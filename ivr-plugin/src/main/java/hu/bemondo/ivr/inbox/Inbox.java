package hu.bemondo.ivr.inbox;

import hu.bemondo.ivr.config.InboxConfig;
import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.inbox.imap.ImapAccount;
import hu.bemondo.ivr.inbox.pin.PinGate;
import hu.bemondo.ivr.inbox.pin.PinHash;
import hu.bemondo.ivr.inbox.spool.Maildir;
import hu.bemondo.ivr.inbox.spool.SmsSpool;
import hu.bemondo.ivr.inbox.store.InboxException;
import hu.bemondo.ivr.inbox.store.Store;
import hu.bemondo.ivr.speech.Readings;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** All the mailboxes. Safe for many threads. */
public final class Inbox implements AutoCloseable {
  private record Mailbox(PinGate gate, List<Supplier<Store>> sources) {}

  private final Map<String, Mailbox> boxes = new HashMap<>();
  private final Set<Visit> visits = ConcurrentHashMap.newKeySet();
  private final Readings readings;
  private final Directory directory;

  private Inbox(Readings readings, Directory directory) {
    this.readings = readings;
    this.directory = directory;
  }

  /**
   * Finds mistakes in hashes, folders and certificates now. It connects to no server.
   *
   * @param voices a message in another language than the listener's gets the first that fits
   */
  public static Inbox open(
      InboxConfig config,
      SpeechSource speech,
      List<SpeechOptions> voices,
      Directory directory,
      Clock clock)
      throws IOException {
    Inbox inbox = new Inbox(new Readings(speech, voices, clock.withZone(config.zone())), directory);
    for (InboxConfig.Box box : config.boxes()) {
      inbox.boxes.put(box.name(), mailbox(box, config, clock));
    }
    return inbox;
  }

  /** The name may be left empty where there is only one mailbox. */
  public String resolve(String name) {
    if (name.isEmpty() && boxes.size() == 1) {
      return boxes.keySet().iterator().next();
    }
    mailbox(name);
    return name;
  }

  public PinGate gate(String name) {
    return mailbox(name).gate();
  }

  /** Lists a mailbox's messages, for a caller who has passed its gate. */
  public Visit visit(String name) {
    List<Store> stores = mailbox(name).sources().stream().map(Supplier::get).toList();
    Visit visit = new Visit(name, stores, readings, directory, visits::remove);
    visits.add(visit);
    return visit;
  }

  /** Drops the connections of the calls that are still listening. */
  @Override
  public void close() {
    visits.forEach(Visit::close);
  }

  private Mailbox mailbox(String name) {
    Mailbox mailbox = boxes.get(name);
    if (mailbox == null) {
      throw new BadInputException("no such mailbox; the setting inbox.boxes lists them");
    }
    return mailbox;
  }

  private static Mailbox mailbox(InboxConfig.Box box, InboxConfig config, Clock clock)
      throws IOException {
    String setting = "inbox." + box.name();
    PinHash hash =
        PinHash.parse(box.pinHash().reveal())
            .orElseThrow(() -> new InboxException(setting + ".pin must be made by 'bemondo pin'"));
    Path state = config.state();
    if (!Files.isDirectory(state)) {
      Files.createDirectories(
          state,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    List<Supplier<Store>> sources = new ArrayList<>();
    if (box.spool().isPresent()) {
      Path folder = readable(box.spool().get(), setting + ".spool");
      Store spool = new SmsSpool(folder, state.resolve(box.name() + ".heard"), config.zone());
      sources.add(() -> spool);
    }
    if (box.maildir().isPresent()) {
      readable(box.maildir().get().resolve("cur"), setting + ".maildir");
      sources.add(() -> new Maildir(box.maildir().get()));
    }
    if (box.imap().isPresent()) {
      sources.add(new ImapAccount(box.imap().get())::open);
    }
    Path tally = state.resolve(box.name() + ".lockout");
    return new Mailbox(new PinGate(hash, tally, config.attempts(), config.lock(), clock), sources);
  }

  private static Path readable(Path folder, String setting) throws InboxException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      throw new InboxException(setting + ": " + folder + " is not a folder that can be read");
    }
    return folder;
  }
}
