package dev.thimble;

/** A query: the names of its source and its target. */
public record Pair(String from, String to) {}
