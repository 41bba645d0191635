package hu.bemondo.ivr.cli;

import hu.bemondo.builder.install.VoiceLibrary;
import hu.bemondo.builder.progress.ProgressBar;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.formant.FormantVoices;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import hu.bemondo.runtime.voice.VoiceFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "voice",
    description = "Lists, installs, builds and tunes voices.",
    subcommands = {
      ScriptCommand.class,
      BuildCommand.class,
      CheckCommand.class,
      TuneCommand.class,
      BanCommand.class
    })
final class VoiceCommand {
  @Spec private CommandSpec command;

  @Command(name = "list", description = "Lists the installed voices and those that can be.")
  void list(@Option(names = "--licences", description = "Add their notices.") boolean licences) {
    VoiceLibrary library = library();
    SortedSet<String> names = new TreeSet<>(library.installed());
    names.addAll(library.installable());
    names.addAll(FormantVoices.names());
    PrintWriter out = command.commandLine().getOut();
    for (String name : names) {
      out.println(name + "\t" + describe(library, name, licences));
    }
  }

  @Command(name = "install", description = "Builds a voice from its Debian package.")
  void install(
      @Parameters(paramLabel = "NAME", description = "A voice from 'voice list'.") String name,
      @Option(
              names = "--from",
              paramLabel = "PATH",
              description = "The .deb file or its unpacked folder, instead of a download.")
          @Nullable Path from) {
    VoiceLibrary library = library();
    try (ProgressBar bar = ProgressBar.onStandardError()) {
      library.install(name, from, bar);
    }
    command.commandLine().getErr().println("Installed " + library.fileOf(name));
  }

  private static VoiceLibrary library() {
    return new VoiceLibrary(Folders.fromEnvironment().voices());
  }

  private static String describe(VoiceLibrary library, String name, boolean licences) {
    Optional<String> byRule = FormantVoices.languageOf(name);
    if (byRule.isPresent()) {
      return "built in\t" + byRule.get() + ", formant rules; needs no download";
    }
    if (!library.isInstalled(name)) {
      return "not installed\trun: bemondo voice install " + name;
    }
    try {
      Voice voice = VoiceFile.open(library.fileOf(name));
      return "installed\t%s, %d minutes, %d units, %d stored; %s%s"
          .formatted(
              voice.info().language(),
              voice.sampleCount() / Telephony.SAMPLE_RATE / 60,
              voice.units().count(),
              voice.stored().count(),
              voice.info().credit(),
              licences ? "\n\n" + voice.info().licence() : "");
    } catch (VoiceException e) {
      return "damaged\t" + e.getMessage();
    }
  }
}
