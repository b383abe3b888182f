##sec-bake Bake ( order )
1. Let |loaf| be the this value.
2. Perform ? {RequireTin}(|loaf|, |order|).
3. Return {KneadDough}(|loaf|).
##sec-kneaddough KneadDough ( loaf )
1. If |loaf|.[[Starter]] is not `undefined`, then
1.1 Return {FoldGently}(« |loaf|.[[Starter]] »).
2. Let |flour| be {SiftTwice}(|loaf|.[[Grain]], |loaf|.[[Sieve]]).
3. Add a pinch of coarse salt to |flour|.
4. Return |flour|.
##sec-price Price ( options )
1. Let |settings| be ? {ReadOrderForm}(|options|).
2. Let |crustColour| be ? {Ask}(|settings|, `"crustColour"`).
3. Let |sliceWidth| be ? {Ask}(|settings|, `"sliceWidth"`).
4. Perform ? {ValidateBlade}(|sliceWidth|).
5. Let |discount| be 0.
6. If |settings| is a wholesale order, set |discount| to a tenth.
7. Let |total| be {CombineTaxAndDiscount}(|crustColour|, |discount|).
8. Return |total|.
##sec-slice Slice ( loaf )
1. Let |first| be the heel of |loaf|.
2. Let |last| be the other heel of |loaf|.
3. If |loaf|.[[Label]] is the empty String, throw a `TypeError` exception.
4. For each Record { [[Seed]], [[Count]] } |topping| of |loaf|.[[Toppings]], do
4.1 Perform ! {Sprinkle}(|loaf|, `"top"`, |topping|).
5. Let |gap| be |loaf|.[[Width]] - |first|.
6. Return the crumbs of |first|.
##sec-proof Proof ( dough )
1. Let |timer| be a new Abstract Closure that performs the following steps when called:
1.1 Uncover |dough| and press it with one finger.
1.2 Return the depth of the dent.
2. Cover |dough| with a damp cloth.
3. Depending on the season, do one of these:¶In winter, put it by the stove. In summer, put it in the cellar.
4. Return |timer|.
##sec-compare Compare ( a, b )
1. Let |leftCrumb| be ? {Crumb}(|a|).
2. Let |rightCrumb| be ? {Crumb}(|b|).
3. Return {Softer}(|leftCrumb|, |rightCrumb|).
##sec-wrap Wrap ( loaf )
1. Let |bag| be the result of folding paper as the packaging standard describes.
2. Return |bag|.
##sec-sell Sell ( rolls )
1. For each |roll| of |rolls|:
1.1 Put |roll| on the scale.
2. For each |roll| of |rolls|: drop |roll| into the bag.
3. Let |till| be {OpenTill}(|steps|, 0, |clerk|).
4. If |weight| ≥ 10^3, then
4.1 No price on the board fits such a bag. Return null.
5. Ring the bell with { tone: `"low"`, twice: false }.
6. return false.
##sec-ice Ice ( bun )
1. Let |sugar| be {Weigh}(|bun|.[[Size]]).
2. Let |paste| be {Whisk}(|sugar|, |milk|).
3. Leave |paste| to stand in a cool place.
4. Spread |paste| over the top of |bun|.
5. Put |bun| on the upper rack.
6. Return `iced`.
---
1. Stir |paste| once with a wooden spoon.
2. Return `done`.
##sec-glaze Glaze ( bun )
1. Let |sugar| be {Weigh}(|bun|.[[Size]]).
2. Let |paste| be {Whisk}(|sugar|, |milk|).
3. Leave |paste| to stand in a warm place.
4. Spread |paste| over the top of |bun|.
5. Put |bun| on the upper rack.
6. Return `iced`.
7. Note the hour.
##sec-label Label ( loaf )
1. Let |left| be the whole weight − |crust|.
2. Set |kind| to `"*/*"`.
3. Return ? {Stamp}(|tag|, |loaf|).
##sec-serve Serve
1. Let |ripe| be {Sniff}(|cheese|).
2. If |ripe| is true, then
2.1 Let |plate| be the first board.
3. Else,
3.1 Let |plate| be the second board.
---
1. Let |ripe| be {Sniff}(|cheese|).
2. If |ripe| is false, return `nothing`.
3. Let |plate| be the board.
4. If |plate| is either `wet` or `cracked`, return false.
##sec-deliver Deliver ( box )
1. Let |route| be {PlanRoute}(|box|).
2. If |route| is short, then
2.1 Load |box| onto the bicycle.
2.2 If |box| is warm, wrap |box| in a blanket.
2.3 Return |route|.
3. Check the oil of the van.
4. Load |box| into the van.
5. If |box| is warm, wrap |box| in a blanket.
6. Return |route|.
##sec-tins Tins
