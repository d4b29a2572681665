package hmx.launcher.project;

import hmx.launcher.LaunchException;
import hmx.launcher.Main;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Runs the jobs side by side, and tells how far they are. */
final class Crew {
  private final Schedule schedule;
  private final BiFunction<Target, Worker, Job> jobs;
  private final Map<Target, Row> rows = new LinkedHashMap<>();
  private final List<Thread> threads = new ArrayList<>();
  private LaunchException refusal;
  private int done;

  Crew(
      List<Target> targets,
      Schedule schedule,
      Supplier<Worker> workers,
      BiFunction<Target, Worker, Job> jobs) {
    this.schedule = schedule;
    this.jobs = jobs;
    targets.forEach(each -> rows.put(each, new Row(each, Row.State.WAITING, Schedule.NO_TIME)));
    for (int i = 0; i < schedule.workers; i++) {
      threads.add(new Thread(() -> work(workers.get()), "hmx-worker"));
    }
  }

  /** An interrupt ends the running jobs, and the rows say which classes are done. */
  List<Row> run() throws InterruptedException, LaunchException {
    threads.forEach(Thread::start);
    try {
      join();
    } catch (InterruptedException e) {
      threads.forEach(Thread::interrupt);
      join();
    }
    if (refusal != null) {
      throw refusal;
    }
    return new ArrayList<>(rows.values());
  }

  private void join() throws InterruptedException {
    for (Thread each : threads) {
      each.join();
    }
  }

  private void work(Worker worker) {
    try {
      for (Schedule.Slot slot; !Thread.interrupted() && (slot = schedule.next()) != null; ) {
        note(attempt(slot, worker), schedule.finish(slot));
      }
    } catch (LaunchException e) {
      refuse(e);
    } catch (InterruptedException e) {
      // The class stays among those that wait.
      Thread.currentThread().interrupt();
    } finally {
      worker.close();
    }
  }

  private Row attempt(Schedule.Slot slot, Worker worker)
      throws InterruptedException, LaunchException {
    try {
      return jobs.apply(slot.target, worker).run(slot);
    } catch (RuntimeException e) {
      return new Row(slot.target, Row.State.FAILED, "a fault of HMX's: " + e);
    }
  }

  private synchronized void refuse(LaunchException cause) {
    refusal = refusal == null ? cause : refusal;
    threads.forEach(Thread::interrupt);
  }

  private synchronized void note(Row row, double secondsLeft) {
    rows.put(row.target, row);
    done++;
    long minutes = Math.round(secondsLeft / 60);
    String left =
        minutes < 2
            ? (long) Math.ceil(Math.max(1, secondsLeft) / 10) * 10 + " s"
            : minutes + " min";
    Main.tell(
        "["
            + done
            + "/"
            + rows.size()
            + (done == rows.size() ? "" : ", about " + left + " left")
            + "] "
            + row.target.name
            + ": "
            + Table.summaryOf(row));
  }
}
