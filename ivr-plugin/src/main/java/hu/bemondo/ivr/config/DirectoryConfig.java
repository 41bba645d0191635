package hu.bemondo.ivr.config;

import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where the directory's records are.
 *
 * @param region the country, such as HU, of numbers written without a country code
 */
public record DirectoryConfig(Source source, String region) {
  private static final String PASSWORD_VARIABLE = "BEMONDO_DIRECTORY_PASSWORD";
  private static final Pattern TABLE = Pattern.compile("([a-z_]\\w{0,62}\\.)?[a-z_]\\w{0,62}");
  private static final Pattern SECRET_IN_URL = Pattern.compile("(?i)password=|//[^/?]*@");

  public sealed interface Source {}

  /**
   * A delimited text file.
   *
   * @param required whether the file must exist at start-up
   * @param encoding empty to detect it
   */
  public record CsvFile(Path path, boolean required, Optional<Charset> encoding)
      implements Source {}

  /** The user is empty for the name of the account that runs the server. */
  public record Database(
      String url, String user, Optional<Secret> password, String table, int connections)
      implements Source {
    public Database {
      // SQL has no parameters for names, so this is what keeps the table's name a name.
      Settings.require(TABLE.matcher(table).matches());
    }

    @Override
    public String toString() {
      return "table " + table + " at " + url;
    }
  }

  static DirectoryConfig take(Settings settings) {
    Optional<Path> file = settings.takePath("directory.file");
    Optional<Charset> encoding =
        settings.take("directory.encoding", "an encoding such as ISO-8859-2", Charset::forName);
    String region =
        settings
            .take("directory.region", "a country code such as HU", DirectoryConfig::region)
            .orElse("HU");
    Optional<Database> database = database(settings);
    if (database.isEmpty()) {
      Path path = file.orElse(settings.pathOf("directory.csv"));
      return new DirectoryConfig(new CsvFile(path, file.isPresent(), encoding), region);
    }
    if (file.isPresent()) {
      throw settings.mistake("set directory.file or directory.jdbc.url, not both");
    }
    return new DirectoryConfig(database.get(), region);
  }

  private static Optional<Database> database(Settings settings) {
    String like = "like jdbc:postgresql://host/database, with any password in %s or %s";
    Optional<String> url =
        settings.take(
            "directory.jdbc.url",
            like.formatted(PASSWORD_VARIABLE, "directory.jdbc.password.file"),
            DirectoryConfig::url);
    Optional<String> user = settings.take("directory.jdbc.user", "a name", value -> value);
    Optional<Secret> password = settings.takeSecret("directory.jdbc.password", PASSWORD_VARIABLE);
    int connections = settings.takeInt("directory.jdbc.connections", 1, 100, 8);
    Optional<String> table =
        settings.take("directory.table", "a name such as crm.people", DirectoryConfig::table);
    if (url.isEmpty()) {
      if (user.isPresent() || table.isPresent()) {
        throw settings.mistake("the directory's database settings need directory.jdbc.url");
      }
      return Optional.empty();
    }
    return Optional.of(
        new Database(url.get(), user.orElse(""), password, table.orElse("directory"), connections));
  }

  private static String url(String value) {
    Settings.require(value.startsWith("jdbc:postgresql:") && !SECRET_IN_URL.matcher(value).find());
    return value;
  }

  private static String table(String value) {
    Settings.require(TABLE.matcher(value).matches());
    return value;
  }

  private static String region(String value) {
    String region = value.toUpperCase(Locale.ROOT);
    Settings.require(PhoneNumberUtil.getInstance().getSupportedRegions().contains(region));
    return region;
  }
}
