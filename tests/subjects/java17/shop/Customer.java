package subjects.java17.shop;
public record Customer(long id, String email, Tier tier, boolean blocked) {}
