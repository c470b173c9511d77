/** What an LFR network is made from. The names are those of Lancichinetti and Fortunato's program. */
export interface LfrParameters {
  /** The number of nodes. */
  N: number;
  /** The mean degree to aim for. */
  k: number;
  /** The largest degree. */
  maxk: number;
  /** The share of a node's links that leave all its communities. Default: `muw`. */
  mut?: number;
  /** The share of a node's weight that leaves all its communities. Default: `mut`. */
  muw?: number;
  /** A node's strength is its degree to this power. Default: 1.5. */
  beta?: number;
  /** Degree d has a probability in proportion to d^−t1. Default: 2. */
  t1?: number;
  /** Community size s has a probability in proportion to s^−t2. Default: 1. */
  t2?: number;
  /** The smallest community. Default: the smallest degree, and at least 3. */
  minc?: number;
  /** The largest community. Default: `maxk`. */
  maxc?: number;
  /** The number of nodes that lie in several communities. Default: 0. */
  on?: number;
  /** The number of communities that each of those nodes lies in. Default: 2. */
  om?: number;
  /** Makes `mut` an upper bound for every node. */
  sup?: boolean;
  /** Makes `mut` a lower bound for every node. */
  inf?: boolean;
  /** Puts all nodes in one community: a random network with the same degrees. */
  rand?: boolean;
  /** A mean clustering coefficient to rewire towards. */
  C?: number;
}
