package hmx.shim.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What stays fixed during one search. */
public final class Settings {
  /** The operator's variants. The ordinal is the code on the wire. */
  public enum Preset {
    PAPER,
    EXTENDED
  }

  /** Where SBX centres its children. The ordinal is the code on the wire. */
  public enum Centre {
    MIDPOINT,
    PRINTED
  }

  private static final int SIZE = 35;

  private final long seed;
  private final Preset preset;
  private final double dataProbability;
  private final double eta;
  private final Centre centre;
  private final int maxString;
  private final int maxStatements;

  public Settings(
      long seed,
      Preset preset,
      double dataProbability,
      double eta,
      Centre centre,
      int maxString,
      int maxStatements) {
    this.seed = seed;
    this.preset = preset;
    this.dataProbability = dataProbability;
    this.eta = eta;
    this.centre = centre;
    this.maxString = Math.max(0, maxString);
    this.maxStatements = Math.max(0, maxStatements);
  }

  public Preset preset() {
    return preset;
  }

  byte[] encode() {
    return ByteBuffer.allocate(SIZE)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(RequestWriter.VERSION)
        .putLong(seed)
        .put((byte) preset.ordinal())
        .putDouble(dataProbability)
        .putDouble(eta)
        .put((byte) centre.ordinal())
        .putInt(maxString)
        .putInt(maxStatements)
        .array();
  }
}
