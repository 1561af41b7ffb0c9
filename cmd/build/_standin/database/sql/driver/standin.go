// Package driver stands in for database/sql/driver, which only UUIDs in a database use.
package driver

type Value any
