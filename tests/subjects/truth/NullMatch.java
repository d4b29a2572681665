package subjects.truth;
public class NullMatch { public static int of(String s) { if (s.matches("[a-z]+")) return 1; return 0; } }
