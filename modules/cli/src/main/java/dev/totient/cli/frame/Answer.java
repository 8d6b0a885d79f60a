package dev.totient.cli.frame;

import java.util.Map;

/**
 * What a command says about one row of a batch.
 *
 * @param line the line of text to print
 * @param fields the row's member of {@code results} in JSON, and its cells in an HTML table
 */
public record Answer(String line, Map<String, Object> fields) {}
