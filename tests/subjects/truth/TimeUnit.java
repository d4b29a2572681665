package subjects.truth;

/** How a rental is billed. */
public enum TimeUnit { DAY, WEEK }
