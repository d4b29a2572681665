package subjects.truth;

public class Stubbed {
  public interface Store<T> {
    <S extends T> S save(S item);
  }

  public static class Note {
    private String text = "";
    public String getText() { return text; }
    public void setText(String text) { this.text = text; }
  }

  public interface Notes extends Store<Note> {}

  private final Notes notes;

  public Stubbed(Notes notes) { this.notes = notes; }

  public String keep() {
    Note note = new Note();
    return notes.save(note) == note ? "itself" : "another";
  }

  public int add(String text) {
    Note note = new Note();
    note.setText(text);
    return notes.save(note).getText().length() > 3 ? 2 : 1;
  }
}
