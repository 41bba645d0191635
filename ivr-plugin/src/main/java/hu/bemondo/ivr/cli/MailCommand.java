package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.Reading;
import hu.bemondo.ivr.speech.Readings;
import hu.bemondo.message.mail.Passage;
import hu.bemondo.message.mail.content.Mail;
import hu.bemondo.message.mail.mime.MailParser;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mail", description = "Reads out an e-mail.")
final class MailCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SpeechArguments speech;

  @Parameters(paramLabel = "FILE.eml", description = "The message; - is standard input.")
  private String file = "";

  @Mixin private OutputArguments output;

  @Option(names = "--words", description = "Print what is spoken, a sentence to a line.")
  private boolean words;

  @Override
  public Integer call() throws IOException {
    if (!words && !output.namesFile()) {
      throw new ParameterException(command.commandLine(), "give -o or --words");
    }
    Optional<AudioOutput> audio = output.file();
    Announcer announcer = speech.announcer();
    Reading reading =
        new Readings(announcer, List.of(), Clock.system(ZoneId.systemDefault()))
            .ofMail(parse(), speech.options());
    List<Message> sentences = new ArrayList<>();
    Message apology = new Message.Sentence(reading.unspeakable());
    for (Iterator<Passage> all = reading.sentences(); all.hasNext(); ) {
      Message sentence = new Message.Sentence(all.next());
      try {
        print(sentence, reading);
        sentences.add(sentence);
      } catch (BadInputException e) {
        if (sentences.isEmpty() || !sentences.get(sentences.size() - 1).equals(apology)) {
          print(apology, reading);
          sentences.add(apology);
        }
      }
    }
    if (audio.isPresent()) {
      announcer.load(reading.options());
      audio.get().save(spoken(sentences, reading));
    }
    return 0;
  }

  private Mail parse() throws IOException {
    if (file.equals(TextInput.STANDARD_INPUT)) {
      return MailParser.parse(System.in);
    }
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      return MailParser.parse(in);
    }
  }

  private void print(Message sentence, Reading reading) {
    String spelling = speech.announcer().read(sentence, reading.options().language()).spelling();
    if (words) {
      command.commandLine().getOut().println(spelling);
    }
  }

  /** Makes one sentence at a time. */
  private static Iterator<short[]> spoken(List<Message> sentences, Reading reading) {
    return sentences.stream()
        .<short[]>mapMulti(
            (sentence, pieces) ->
                reading.source().speak(sentence, reading.options()).forEachRemaining(pieces))
        .iterator();
  }
}
