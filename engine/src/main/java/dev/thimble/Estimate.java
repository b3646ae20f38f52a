package dev.thimble;

/**
 * What an engine would take. The space is a bound; the times are rough.
 *
 * @param peakBits the most bits held at once
 * @param buildSeconds the time before the first query
 * @param querySeconds the time of each query
 * @param chosen whether this engine would run
 * @param reason why, or why not, for people to read
 */
public record Estimate(
    String engine,
    long peakBits,
    double buildSeconds,
    double querySeconds,
    boolean chosen,
    String reason) {}
