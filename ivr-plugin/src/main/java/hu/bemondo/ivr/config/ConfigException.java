package hu.bemondo.ivr.config;

/** A mistake in the settings. The message names the setting and what it should be. */
final class ConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ConfigException(String message) {
    super(message);
  }
}
