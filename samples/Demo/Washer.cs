namespace Demo;

public sealed record Garment(int Weight, double HighestTemperature);

/// <summary>Implements the made-up Laundry Standard in ../spec, with some comments that the standard has left behind.</summary>
public sealed class Washer
{
    private readonly List<Garment> _drum = [];

    // https://laundry.example/#dom-washer-bussy
    public bool Busy { get; private set; }

    public double Temperature { get; private set; }

    // https://laundry.example/#dom-washer-start
    public void Start(IReadOnlyList<Garment> basket, double temperature)
    {
        // 1. If temperature is greater than 90, then throw a RangeError.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(temperature, 90);

        // 2. Let weight be the result of loading this from basket.
        var weight = Load(basket);

        // 3. If weight is 0, then return.
        if (weight == 0)
        {
            return;
        }

        // 4. Wash with this at temperature.
        Busy = true;
        Temperature = Math.Min(temperature, _drum.Min(garment => garment.HighestTemperature));

        // Step 9. Fold the towels.
        Busy = false;
    }

    // https://laundry.example/#load
    private int Load(IReadOnlyList<Garment> basket)
    {
        // 1. If basket is empty, then return 0.
        if (basket.Count == 0)
        {
            return 0;
        }

        // 2. Let weight be 0.
        var weight = 0;

        // 3. For each garment of basket:
        foreach (var garment in basket)
        {
            // 3.1. If weight plus garment's weight is greater than 7000, then break.
            if (weight + garment.Weight > 7000)
            {
                break;
            }

            // 3.2. Append garment to machine's drum.
            _drum.Add(garment);

            // 3.3. Increase weight by garment's weight.
            weight += garment.Weight;
        }

        // 5. Return weight.
        return weight;
    }

    // https://laundry.example/#wash
    public void Wash(double temperature)
    {
        // 2. Set machine's state to "washing".
        Busy = true;

        // 4. Bring the water to temperature.
        Temperature = temperature;

        // 5. Soak with machine for ten minutes.
        Soak();

        // 6. Rinse with machine and 1.
        Rinse(1);

        // 7. Set machine's state to "idle".
        Busy = false;
    }

    // https://laundry.example/#soak
    private void Soak() => Temperature -= 5;

    // https://laundry.example/#rinse
    private void Rinse(int rounds)
    {
        // 2. While rounds is greater than 0:
        while (rounds > 0)
        {
            // 2.1. Fill machine with lukewarm water, and drain it.
            Temperature = 30;

            // 2.2. Decrease rounds by 1.
            rounds--;
        }
    }
}
