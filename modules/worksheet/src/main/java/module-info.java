import org.jspecify.annotations.NullMarked;

/** What a lesson shows, and its text, JSON and HTML forms. */
@NullMarked
module dev.totient.worksheet {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires owasp.encoder;

  exports dev.totient.worksheet;
}
