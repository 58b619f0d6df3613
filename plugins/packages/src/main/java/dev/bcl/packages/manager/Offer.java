package dev.bcl.packages.manager;

/** A package that a manager could install. What is not known is empty text. */
public record Offer(String name, String version, String summary, String homepage) {}
