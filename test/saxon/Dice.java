import java.util.List;
import java.util.SplittableRandom;

/** Random choices that follow from the seed and the number of a case or a collection. */
final class Dice {
	private final SplittableRandom random;

	Dice(long seed, long number) {
		random = new SplittableRandom(seed * 1_000_000_007L + number);
	}

	int between(int least, int most) {
		return random.nextInt(least, most + 1);
	}

	boolean percent(int chance) {
		return random.nextInt(100) < chance;
	}

	<T> T pick(List<T> choices) {
		return choices.get(random.nextInt(choices.size()));
	}

	@SafeVarargs
	final <T> T pick(T... choices) {
		return choices[random.nextInt(choices.length)];
	}
}
