package dev.totient.checks.constanttime;

import java.util.Arrays;
import java.util.List;

/**
 * A list in the {@link Policy}. Each line holds a class without its package, then either some of
 * its members or {@code *} for all of them and all its nested classes. {@code #} starts a comment.
 */
record Members(List<Member> entries) {
  static Members of(String lines) {
    return new Members(
        lines
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip().split("\\s+"))
            .flatMap(words -> Arrays.stream(words).skip(1).map(name -> new Member(words[0], name)))
            .toList());
  }

  boolean contains(Member member) {
    return entries.stream().anyMatch(entry -> covers(entry, member));
  }

  static boolean covers(Member entry, Member member) {
    return entry.name().equals("*")
        ? (member.shortClassName() + "$").startsWith(entry.className() + "$")
        : entry.toString().equals(member.toString());
  }
}
