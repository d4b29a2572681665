package subjects.truth;
import java.util.*;
import java.util.stream.*;
public class Orders {
  public enum Colour { RED, GREEN, BLUE, BLACK }
  public static class Node { final int n; public Node(int n) { this.n = n; } public int getN() { return n; } }
  private final Map<Colour,Integer> stock = new HashMap<>();
  private final Set<Node> nodes = new HashSet<>();
  public Orders(int n) { stock.put(Colour.RED, n + 1); stock.put(Colour.GREEN, n * 2); stock.put(Colour.BLUE, n - 3); }
  public void add(int n) { nodes.add(new Node(n + 1)); nodes.add(new Node(n * 3)); }
  public List<Colour> getColours() { return new ArrayList<>(stock.keySet()); }
  public List<Integer> getAmounts() { return new ArrayList<>(stock.values()); }
  public List<Integer> getNumbers() { return nodes.stream().map(Node::getN).collect(Collectors.toList()); }
  public static List<String> tags(int n) { Set<String> s = Set.of("a" + (n + 1), "b" + (n * 2)); return new ArrayList<>(s); }
  public static int[] days(int n) { Map<java.time.DayOfWeek,Integer> m = new HashMap<>(); m.put(java.time.DayOfWeek.MONDAY, n + 5); m.put(java.time.DayOfWeek.FRIDAY, n * 7); return m.values().stream().mapToInt(i -> i).toArray(); }
  public int key(int n) { return Objects.hash(Colour.RED, n + 1); }
}
