package subjects;

import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Logs through log4j 2. */
public class Audit {
  private static final Logger LOG = LogManager.getLogger(Audit.class);

  public int grade(int points) {
    if (points < 0) {
      LOG.error("negative: {}", points);
      return -1;
    }
    return points > 10 ? 2 : 1;
  }
}
