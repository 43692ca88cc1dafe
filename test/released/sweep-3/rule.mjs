// An α-approximate greedy rule may buy any item whose rate, its cost over its expected gain, is within α times the least.
// This one takes the most costly such item, with α = 2. All the numbers that a rule is given are exact fractions.

export default function approximateGreedy({ costs, gains }) {
  const gaining = [...gains.keys()].filter((j) => gains[j].sign > 0);
  const rate = (j) => costs[j].div(gains[j]);
  const least = gaining.map(rate).reduce((a, b) => (b.lt(a) ? b : a));
  const allowed = gaining.filter((j) => rate(j).le(least.add(least)));
  return allowed.reduce((a, b) => (costs[a].lt(costs[b]) ? b : a));
}
