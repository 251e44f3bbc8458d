package pcu.io;

/**
 * A time in which the whole process stood still.
 *
 * @param collected whether the JVM collected garbage in it
 */
public record Pause(long nanos, boolean collected) {}
