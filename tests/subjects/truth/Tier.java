package subjects.truth;
public enum Tier { STANDARD, SILVER, GOLD }
