package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/**
 * apt or dpkg could not get at the package database: it is in use, half changed, or root's. No
 * remedy deletes a lock.
 */
@Component(property = "service.ranking:Integer=2")
@RecipeFor(programs = {"apt", "apt-get", "apt-mark", "dpkg"})
public final class Blocked implements Recipe {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String[] WAIT = {"-o", "DPkg::Lock::Timeout=" + PATIENCE.toSeconds()};
  private static final Duration PAUSE = Duration.ofMillis(200);

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    Wording wording = Wording.of(attempt, context);
    String errors = attempt.stderr();
    NativeCommand command = attempt.command();
    if (wording.says(
        errors,
        "Could not get lock %s",
        "Could not get lock %s. It is held by process %d (%s)",
        "%s was locked by another process\n%s",
        "%s was locked by another process with pid %d\n%s")) {
      return Optional.of(
          Problem.of("apt.locked", "Another program is changing packages.")
              .because(
                  "Only one may do so at a time. Automatic updates often run soon after a start. Deleting the lock would let two write at once, which can break the system.")
              .link("https://wiki.debian.org/Teams/Dpkg/FAQ")
              .remedy(waiting(attempt)));
    }
    if (!command.isElevated()
        && (wording.says(
                errors,
                "Unable to acquire the dpkg frontend lock (%s), are you root?",
                "Unable to lock the administration directory (%s), are you root?",
                "requested operation requires superuser privilege")
            || (wording.says(errors, "Could not open lock file %s") && errors.contains("(13: ")))) {
      return Optional.of(
          Problem.of("apt.needs-root", "Only root may change the system's packages.")
              .because("The package database cannot be written by this user.")
              .remedy(
                  Remedy.risky(
                      "run it as root",
                      List.of("runs " + attempt.program() + " as root, through sudo"),
                      command.elevated(true))));
    }
    if (wording.says(
        errors,
        "dpkg was interrupted, you must manually run '%s' to correct the problem. ",
        "Sub-process %s exited unexpectedly")) {
      return Optional.of(
          Problem.of("apt.interrupted", "dpkg was interrupted in the middle of its work.")
              .because(
                  "Some packages are unpacked but not configured, and apt changes nothing until they are.")
              .link("man:dpkg(1)")
              .remedy(
                  Remedy.safe(
                          "finish configuring those packages, then run it again",
                          command.argv(List.of("dpkg", "--configure", "-a")))
                      .thenAgain()));
    }
    return Optional.empty();
  }

  private static Remedy waiting(Attempt attempt) {
    String description =
        "wait up to " + PATIENCE.toMinutes() + " minutes for it to finish, then run the command";
    NativeCommand command = attempt.command();
    // apt can wait only for dpkg's locks. For its own, on the lists and the archives, the message
    // names the process.
    Matcher holder =
        Pattern.compile("/(?:lists|archives)/lock\\D{1,80}(\\d+)").matcher(attempt.stderr());
    if (holder.find()) {
      String process = holder.group(1);
      return Remedy.safe(
              description,
              Action.doing(
                  "wait for process " + process, execution -> awaitEnd(process, execution)))
          .thenAgain();
    }
    if (attempt.verb().isEmpty() && Set.of("apt", "apt-get").contains(attempt.program())) {
      return Remedy.safe(description, AptLine.of(command).with(WAIT).toCommand());
    }
    // "check" takes the lock and changes nothing. What it thinks of the dependencies does not
    // matter here.
    return Remedy.safe(
            description, command.argv(List.of("apt-get", "check")).args(WAIT).accepting(0, 100))
        .thenAgain();
  }

  private static void awaitEnd(String process, Execution execution) {
    long start = System.nanoTime();
    while (Files.exists(execution.path("/proc/" + process))
        && System.nanoTime() - start < PATIENCE.toNanos()) {
      execution.checkCancelled();
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
