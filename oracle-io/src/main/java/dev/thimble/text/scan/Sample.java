package dev.thimble.text.scan;

import java.util.List;

/**
 * The first lines of a text, by which its format and layout are recognised.
 *
 * @param whole whether these lines are the whole text
 */
public record Sample(List<String> lines, boolean whole) {}
