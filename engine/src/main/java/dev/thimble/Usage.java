package dev.thimble;

import java.util.Map;

/**
 * What a finished call took.
 *
 * @param engine the name of the engine that ran; never {@code auto}
 * @param peakBits the most bits held at once, preparation included
 * @param indexBits the bits that the engine kept after preparing
 * @param steps the bags or vertices visited after preparing
 * @param accounts the peak bits of each named account
 */
public record Usage(
    String engine, long peakBits, long indexBits, long steps, Map<String, Long> accounts) {}
