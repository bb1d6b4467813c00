package load

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
)

// Patience is the timeout of every wait for a server.
const Patience = 2 * time.Minute

// Client is one phone's kept-alive connection.
type Client struct {
	conn    net.Conn
	reader  *bufio.Reader
	headers string
	request []byte
	cursor  []byte
	// exchanges are read only once the clock has stopped.
	exchanges []exchange
}

type exchange struct {
	ids   []string
	reply []byte
}

// Batch is the records of one request, encoded beforehand.
type Batch struct {
	IDs     []string
	records []byte
}

// Add puts a record at the end.
func (b *Batch) Add(r county.Record) {
	if len(b.IDs) > 0 {
		b.records = append(b.records, ',')
	}
	b.IDs = append(b.IDs, r.ID)
	b.records = append(b.records, r.JSON...)
}

// Dial connects to a port on loopback, the only place that load can go.
func Dial(ctx context.Context, port int, token string) (*Client, error) {
	conn, err := (&net.Dialer{Timeout: Patience}).DialContext(ctx, "tcp", loopback(port))
	if err != nil {
		return nil, err
	}
	headers := " HTTP/1.1\r\nHost: " + loopback(port) + "\r\nAuthorization: Bearer " + token +
		"\r\nContent-Type: application/json\r\nContent-Length: "
	return &Client{conn: conn, reader: bufio.NewReader(conn), headers: headers}, nil
}

func loopback(port int) string { return "127.0.0.1:" + strconv.Itoa(port) }

// Close leaves what was acknowledged to be read.
func (c *Client) Close() { c.conn.Close() }

// Sync posts a batch with the last cursor received, as a phone does.
func (c *Client) Sync(b Batch) error {
	reply, err := c.Do("POST /api/v1/sync",
		[]byte(`{"cursor":"`), c.cursor, []byte(`","records":[`), b.records, []byte(`]}`))
	if err != nil {
		return err
	}
	const key = `"cursor":"`
	if at := bytes.LastIndex(reply, []byte(key)); at >= 0 {
		c.cursor, _, _ = bytes.Cut(reply[at+len(key):], []byte(`"`))
	}
	c.exchanges = append(c.exchanges, exchange{b.IDs, reply})
	return nil
}

// Do sends a body, given in parts, to "METHOD /path". Any answer but 200 is an error.
func (c *Client) Do(route string, body ...[]byte) ([]byte, error) {
	length := 0
	for _, part := range body {
		length += len(part)
	}
	c.request = append(append(c.request[:0], route...), c.headers...)
	c.request = append(strconv.AppendInt(c.request, int64(length), 10), "\r\n\r\n"...)
	for _, part := range body {
		c.request = append(c.request, part...)
	}
	if err := c.conn.SetDeadline(time.Now().Add(Patience)); err != nil {
		return nil, err
	}
	if _, err := c.conn.Write(c.request); err != nil {
		return nil, err
	}
	return c.answer(route)
}

func (c *Client) answer(route string) ([]byte, error) {
	res, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", route, err)
	}
	defer res.Body.Close()
	reply, err := io.ReadAll(res.Body)
	if err == nil && res.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %s: %s", route, res.Status, reply)
	}
	return reply, err
}
