package subjects.java17.shop;
public enum Tier { STANDARD, SILVER, GOLD }
