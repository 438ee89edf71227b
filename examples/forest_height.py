"""How much signal does a forest take as it grows? See docs/python.md for installing the package."""
import numpy as np

import slabwave

link = {
    "frequency": np.array([3, 6, 12, 24]) * 1e6,
    "ground": "medium-dry-ground",
    "source": {"height": "2 m", "power": "20 W"},
    "receivers": {"range": "2 km", "height": "2 m"},
}
in_the_open = slabwave.run(link)

print("Loss at 2 km beyond that over bare ground, in dB")
print("forest" + "".join(f"{frequency_hz / 1e6:6.0f} MHz" for frequency_hz in in_the_open.axes["frequency_hz"]))
for height_m in (5, 10, 20, 30):
    in_forest = slabwave.run({**link, "cover": [{"thickness": height_m, "medium": "average-forest"}]})
    extra_db = in_forest.basic_loss_db - in_the_open.basic_loss_db
    print(f"{height_m:4} m" + "".join(f"{loss_db:10.1f}" for loss_db in extra_db))
