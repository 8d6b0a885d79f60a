package dev.totient.checks.constanttime;

/** A method or field by name. Overloads are one member, and a lambda is part of its method. */
record Member(String className, String name) {
  static final Member DISCLOSE = new Member("dev.totient.modpow.internal.Mask", "disclose");

  /** From the names in a class file. Arrays have only the methods of Object. */
  static Member of(String owner, String name) {
    return new Member(
        owner.startsWith("[") ? "java.lang.Object" : owner.replace('/', '.'),
        name.replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1"));
  }

  /** The class without its package. */
  String shortClassName() {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  @Override
  public String toString() {
    return shortClassName() + "." + name;
  }
}
