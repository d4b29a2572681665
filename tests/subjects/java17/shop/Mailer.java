package subjects.java17.shop;
public interface Mailer { void send(String to, String subject); }
